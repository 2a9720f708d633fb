import { defineConfig } from 'vitest/config';
import base from '../vitest.config.ts';

// These tests install Next.js, so they are not a part of `npm test`.
export default defineConfig({ test: { ...base.test, include: ['test/next/*.next.ts'] } });
