import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { NoticeRecord } from '../session/records/source.ts';
import type { ReceiverMessage, SenderMessage } from './messages.ts';
import { RECORDING_LIMIT, Receiver } from './receiver.ts';
import { BUFFER_LIMIT, Sender } from './sender.ts';

const OPTIONS = { previews: false, bodyTimes: true };

/** One document, and the messages that are on their way from it and to it. */
class Frame {
  up: SenderMessage[] = [];
  down: ReceiverMessage[] = [];
  /** What its capture wrote. */
  written: string[] = [];
  capturing = false;
  done = false;
  readonly sender: Sender;
  readonly id: string;
  readonly frameId: number;

  constructor(id: string, frameId: number, options = OPTIONS) {
    this.id = id;
    this.frameId = frameId;
    this.sender = new Sender(
      { options, origin: 'http://localhost' },
      {
        post: (message) => this.up.push(message),
        startCapture: () => {
          this.capturing = true;
        },
        stopCapture: () => {
          this.write();
          this.capturing = false;
        },
        measure() {},
        done: () => {
          this.done = true;
        },
      },
    );
    this.sender.connected();
    this.sender.open();
  }

  write(padding = '') {
    if (!this.capturing) return;
    const text = JSON.stringify({ source: this.id, time: this.written.length }) + padding;
    this.written.push(text);
    this.sender.take('chunk', text);
  }
}

function connect(frames: Frame[]) {
  const chunks: string[] = [];
  const endings: string[] = [];
  const receiver = new Receiver(
    { id: 'recording', options: OPTIONS, selectors: [] },
    {
      post: (to, message) => frames.find(({ id }) => id === to)?.down.push(message),
      recording() {},
      source() {},
      chunk: (text) => chunks.push(text),
      code() {},
      ending: (message) => endings.push(message),
    },
  );
  /** A heartbeat, and then a working connection until nothing is left to say. */
  function settle() {
    for (const frame of frames) {
      if (!frame.done) frame.sender.greet();
      while (frame.up.length + frame.down.length > 0) {
        for (const message of frame.up.splice(0)) receiver.receive(frame, message);
        for (const message of frame.down.splice(0)) frame.sender.receive(message);
      }
    }
  }
  const notices = (): NoticeRecord[] =>
    chunks.filter((text) => text.includes('"notices"')).flatMap((text) => JSON.parse(text).notices);
  return { receiver, chunks, endings, settle, notices };
}

const ACTIONS = [
  'write',
  'burst',
  'deliver',
  'drop',
  'repeat',
  'restart',
  'heartbeat',
  'hide',
  'show',
] as const;
const steps = fc.array(
  fc.record({
    action: fc.constantFrom(...ACTIONS, 'deliver', 'deliver', 'deliver'),
    frame: fc.nat(2),
    upwards: fc.boolean(),
    count: fc.integer({ min: 1, max: 6 }),
  }),
  { maxLength: 200, size: 'max' },
);

test('every chunk arrives once and in order, through drops, repeats and restarts', () => {
  fc.assert(
    fc.property(steps, fc.nat(300), (plan, stopAt) => {
      const frames = [new Frame('a', 0), new Frame('b', 1), new Frame('c', 2)];
      const { receiver, chunks, settle } = connect(frames);
      for (const [index, { action, upwards, count, ...step }] of plan.entries()) {
        const frame = frames[step.frame];
        const queue: unknown[] = upwards ? frame.up : frame.down;
        if (index === stopAt) receiver.stop();
        if (action === 'write') frame.write();
        else if (action === 'burst') for (let left = count * 20; left > 0; left--) frame.write();
        else if (action === 'drop') queue.splice(count - 1, count);
        else if (action === 'repeat') queue.push(...queue.slice(0, count));
        else if (action === 'heartbeat') frame.sender.greet();
        else if (action === 'hide') frame.sender.suspend();
        else if (action === 'show') frame.sender.open();
        else if (action === 'restart') {
          for (const each of frames) Object.assign(each, { up: [], down: [] }).sender.connected();
        } else if (upwards) for (const message of frame.up.splice(0, count)) receiver.receive(frame, message);
        else for (const message of frame.down.splice(0, count)) frame.sender.receive(message);
      }
      receiver.stop();
      settle();
      receiver.finish();

      expect(receiver.drained).toBe(true);
      expect(chunks).toHaveLength(frames.flatMap(({ written }) => written).length);
      for (const { id, written, capturing, done } of frames) {
        expect(chunks.filter((text) => text.startsWith(`{"source":"${id}"`))).toEqual(written);
        expect({ capturing, done }).toEqual({ capturing: false, done: true });
      }
    }),
    { seed: 6, numRuns: 200 },
  );
});

describe('what cannot be recovered is a gap', () => {
  test('after the last chunk of a document that vanished', () => {
    const frame = new Frame('a', 0);
    const { receiver, settle, notices } = connect([frame]);
    frame.write();
    frame.write();
    settle();
    receiver.stop();
    expect(receiver.drained).toBe(false);
    receiver.noteGone('a');
    expect(receiver.drained).toBe(true);
    receiver.finish();
    expect(notices()).toMatchObject([{ kind: 'gap', start: 1 }]);
  });

  test('but not after one whose own last chunk came', () => {
    const frame = new Frame('a', 0);
    const { receiver, settle, notices } = connect([frame]);
    frame.sender.take('chunk', '{"source":"a","last":true}');
    settle();
    receiver.finish();
    expect(notices()).toEqual([]);
  });

  test('and Stop does not wait for a document whose frame shows another', () => {
    const frames = [new Frame('old', 0)];
    const { receiver, settle, notices } = connect(frames);
    frames[0].write();
    settle();
    frames[0] = new Frame('new', 0);
    receiver.stop();
    settle();
    expect(receiver.drained).toBe(true);
    receiver.finish();
    expect(notices()).toMatchObject([{ kind: 'gap' }]);
  });

  test('before the first chunk of a document that was reached late', () => {
    const frame = new Frame('a', 0);
    const { receiver, settle, notices } = connect([frame]);
    receiver.noteLate(0);
    frame.write();
    frame.write();
    settle();
    expect(notices()).toMatchObject([{ kind: 'gap', message: expect.stringContaining('late') }]);
  });
});

describe('limits', () => {
  test('a page whose panel falls behind stops, and keeps what it has', async () => {
    const frame = new Frame('a', 0);
    const { chunks, endings, settle } = connect([frame]);
    const padding = ' '.repeat(2 ** 20);
    while (frame.capturing) {
      frame.write(padding);
      await Promise.resolve();
    }
    expect(frame.written.length).toBeLessThanOrEqual(BUFFER_LIMIT / padding.length + 1);
    settle();
    expect(chunks.length).toBe(frame.written.length);
    expect(endings).toEqual([expect.stringContaining('faster than the panel')]);
  });

  test('malformed, oversized and flooding messages are dropped and counted', async () => {
    const frame = new Frame('a', 0);
    const { receiver, chunks, settle, notices } = connect([frame]);
    const flood = 100_000;
    frame.sender.take('chunk', { not: 'text' });
    frame.sender.take('chunk', 'x'.repeat(17 * 2 ** 20));
    for (let left = flood; left > 0; left--) frame.sender.take('chunk', '{}');
    await Promise.resolve();
    settle();
    const taken = chunks.length;
    receiver.finish();
    expect(taken).toBeLessThan(flood / 2);
    expect(notices()).toMatchObject([{ kind: 'dropped', count: 2 + flood + frame.written.length - taken }]);
  });

  test('a recording stops at its size, and says so', () => {
    const frame = new Frame('a', 0);
    const { endings, settle } = connect([frame]);
    const text = 'x'.repeat(10e6);
    let sent = 0;
    for (; frame.capturing; sent += text.length) {
      frame.sender.take('code', text);
      settle();
    }
    expect(sent).toBe(RECORDING_LIMIT);
    expect(endings).toEqual(['Recording stopped at the limit of 400 MB.']);
  });
});

test('a document that records with other options, or for an earlier recording, is dismissed', () => {
  const frames = [new Frame('previews', 0, { ...OPTIONS, previews: true }), new Frame('earlier', 1)];
  frames[1].sender.receive({
    type: 'ack',
    recording: 'earlier',
    next: 0,
    resend: false,
    stop: false,
    selectors: [],
  });
  frames[1].up = [];
  const { chunks, settle } = connect(frames);
  for (const frame of frames) frame.write();
  settle();
  expect(chunks).toEqual([]);
  expect(frames.map(({ capturing }) => capturing)).toEqual([false, false]);
});
