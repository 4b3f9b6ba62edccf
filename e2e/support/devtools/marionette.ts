import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

type Reply = [type: 1, id: number, error: { message: string } | null, result: { value?: unknown } | null];

/** A client of Firefox's own automation protocol: `length:[0, id, command, parameters]` over TCP. */
export class Marionette {
  readonly #socket: Socket;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #received = Buffer.alloc(0);
  #lastId = 0;

  private constructor(socket: Socket) {
    this.#socket = socket;
    socket.on('data', (data: Buffer) => this.#read(data));
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      for (const [id, settle] of this.#waiting) settle([1, id, { message: 'Firefox has closed.' }, null]);
    });
  }

  static async connect(port: number): Promise<Marionette> {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true });
    const client = new Marionette(socket);
    // The server speaks first.
    await once(socket, 'data');
    return client;
  }

  async send<Result>(command: string, parameters: object = {}): Promise<Result> {
    if (this.#socket.destroyed) throw new Error('Firefox has closed.');
    const id = ++this.#lastId;
    const text = JSON.stringify([0, id, command, parameters]);
    this.#socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = await new Promise<Reply>((settle) => this.#waiting.set(id, settle));
    this.#waiting.delete(id);
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value as Result;
  }

  #read(data: Buffer): void {
    this.#received = Buffer.concat([this.#received, data]);
    for (;;) {
      const start = this.#received.indexOf(':') + 1;
      const end = start + Number(this.#received.toString('latin1', 0, start - 1));
      if (start === 0 || end > this.#received.length) return;
      const message = JSON.parse(this.#received.toString('utf8', start, end));
      this.#received = this.#received.subarray(end);
      if (Array.isArray(message)) this.#waiting.get(message[1])?.(message as Reply);
    }
  }
}
