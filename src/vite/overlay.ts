import type { ErrorPayload, ViteDevServer } from 'vite';
import { markedLine } from '../cli/reporters/text.ts';
import { NO_COLORS } from '../cli/terminal.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Position } from '../diagnostics/place.ts';
import { slashed } from '../source/paths.ts';

type Fault = ErrorPayload['err'];

const MAX_LISTED_FINDINGS = 20;

/** Keeps navgen's fault in Vite's overlay on every page, for as long as the fault lasts. */
export class Overlay {
  readonly #socket: ViteDevServer['ws'];
  #payload: ErrorPayload | undefined;

  constructor({ ws, middlewares }: ViteDevServer) {
    this.#socket = ws;
    ws.on('connection', (page) => {
      if (this.#payload) page.send(JSON.stringify(this.#payload));
    });
    // An import of a file that could not be generated fails, and Vite's error would hide the cause.
    middlewares.use((_request, response, next) => {
      response.once('finish', () => {
        if (response.statusCode === 500) this.#send();
      });
      next();
    });
  }

  /** With no errors, it clears the overlay. */
  showFindings([first, ...others]: readonly Diagnostic[]): void {
    if (first) this.#show(faultOf(first, others));
    else this.#clear();
  }

  showMessage(message: string): void {
    this.#show({ message, stack: '' });
  }

  #show(fault: Fault): void {
    this.#payload = { type: 'error', err: { ...fault, plugin: 'navgen' } };
    this.#send();
  }

  #send(): void {
    // Vite keeps an error that no page hears, and would show it after the fault is mended.
    if (this.#payload && this.#socket.clients.size > 0) this.#socket.send(this.#payload);
  }

  #clear(): void {
    if (!this.#payload) return;
    this.#payload = undefined;
    // Any update closes the overlay, and a mended manifest may change no file.
    this.#socket.send({ type: 'update', updates: [] });
  }
}

/** The overlay has room for one place. The others go where a stack would, which makes them links. */
function faultOf(first: Diagnostic, others: readonly Diagnostic[]): Fault {
  const { file, line, column, message, code, help, related } = first;
  const listed = others.slice(0, MAX_LISTED_FINDINGS);
  const rest = [
    ...(related ? [`${location(related)} note: ${related.message}`] : []),
    ...listed.map((it) => `${location(it)} error: ${it.message} [${it.code}]\n  help: ${it.help}`),
    ...(others.length > listed.length ? [`And ${others.length - listed.length} more.`] : []),
  ];
  return {
    message: `${message} [${code}]\nhelp: ${help}`,
    loc: { file: slashed(file), line, column },
    frame: `${markedLine(first, NO_COLORS.red, NO_COLORS).join('\n')}\n`,
    stack: rest.join('\n'),
  };
}

function location({ file, line, column }: Position): string {
  return `${slashed(file)}:${line}:${column}:`;
}
