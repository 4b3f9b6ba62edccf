/** Real input and a look at the page. A Playwright page is one. */
export interface UserPage {
  mouse: {
    move(x: number, y: number): Promise<void>;
    down(): Promise<void>;
    up(): Promise<void>;
    wheel(deltaX: number, deltaY: number): Promise<void>;
  };
  keyboard: { press(key: string): Promise<void> };
  evaluate(expression: string): Promise<unknown>;
}

type Point = [x: number, y: number];

const PATIENCE = 20_000;

/** Waits until the expression is truthy in the page, and gives its value. */
export function until(page: UserPage, expression: string): Promise<unknown> {
  return page.evaluate(`new Promise((resolve, reject) => {
    const deadline = Date.now() + ${PATIENCE};
    (function look() {
      const value = ${expression};
      if (value) resolve(value instanceof Node || value);
      else if (Date.now() > deadline) reject(new Error('Never true: ' + ${JSON.stringify(expression)}));
      else requestAnimationFrame(look);
    })();
  })`);
}

export const element = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;

export async function click(page: UserPage, selector: string) {
  const box = await until(page, `${element(selector)}?.getBoundingClientRect().toJSON()`);
  const { x, y, width, height } = box as DOMRect;
  await page.mouse.move(Math.round(x + width / 2), Math.round(y + height / 2));
  await page.mouse.down();
  await page.mouse.up();
}

export async function drag(page: UserPage, [x, y]: Point, [toX, toY]: Point) {
  const steps = 5;
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let step = 1; step <= steps; step++) {
    await page.mouse.move(x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps);
  }
  await page.mouse.up();
}

export async function type(page: UserPage, text: string) {
  for (const key of text) await page.keyboard.press(key);
}
