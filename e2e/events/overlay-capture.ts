import { installCapture } from '../../src/capture/index.ts';

const capture = installCapture(window);
const ids = new Map<string, number>();
const recording = capture.start({
  chunk(text) {
    for (const { name, id } of JSON.parse(text).types ?? []) ids.set(name, id);
  },
});

let canvas: HTMLCanvasElement | undefined;
let labels: string[] = [];
const everShown = new Set<string>();
const { prototype } = CanvasRenderingContext2D;
const { clearRect, fillText } = prototype;
prototype.clearRect = function (...args) {
  canvas = this.canvas;
  labels = [];
  clearRect.apply(this, args);
};
prototype.fillText = function (...args) {
  labels.push(args[0]);
  everShown.add(args[0]);
  fillText.apply(this, args);
};

Object.assign(window, {
  /** Asks as the extension does, after the recording has stopped. */
  show(names: string[], flash: boolean) {
    recording.stop();
    capture.outline(names.map((name) => ({ source: recording.source, type: ids.get(name) ?? -1 })));
    capture.flashRenders(flash);
  },
  everShown,
  labels: () => (canvas?.isConnected ? labels : []),
  /** Whether the overlay covers this point of the viewport with any colour. */
  isPainted(x: number, y: number) {
    if (!canvas?.matches(':popover-open')) return false;
    const { left, top } = canvas.getBoundingClientRect();
    const pixel = canvas.getContext('2d')?.getImageData(x - left, y - top, 1, 1);
    return Number(pixel?.data[3]) > 0;
  },
});
