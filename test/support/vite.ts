import { createLogger, createServer } from 'vite';
import { expect, onTestFinished } from 'vitest';
import navgen from '../../src/vite/index.ts';
import { Project } from './project.ts';

export const until = (read: () => unknown) => expect.poll(read, { timeout: 60_000 });

/** What Vite's template has around an app's `src/App.tsx`. */
export const VITE_APP = {
  'package.json': '{ "type": "module" }',
  'index.html': `<!doctype html><link rel="icon" href="data:,"><div id="root"></div>
    <script type="module" src="/src/main.tsx"></script>`,
  'src/main.tsx': `import { createRoot } from 'react-dom/client';
    import App from './App';
    createRoot(document.getElementById('root') as HTMLElement).render(<App />);`,
  'src/App.tsx': 'export default function App() { return null; }',
};

/** Vite's settings with the plugin, and a function that gives all that Vite has printed. */
export function withPlugin(root: string, options = {}) {
  const lines: string[] = [];
  const keep = (line: string) => void lines.push(line);
  const config = {
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: new Project().root,
    plugins: [navgen(options)],
    customLogger: { ...createLogger('silent'), info: keep, warn: keep, error: keep },
  };
  return { config, printed: () => lines.join('\n') };
}

/** A dev server that listens until the test ends. */
export async function devServer(root: string, options = {}, settings = {}) {
  const { config, printed } = withPlugin(root, options);
  const server = await createServer({
    ...config,
    server: { host: '127.0.0.1', port: 0, ...settings },
  });
  onTestFinished(() => server.close());
  await server.listen();
  return { server, printed, url: server.resolvedUrls.local[0] };
}
