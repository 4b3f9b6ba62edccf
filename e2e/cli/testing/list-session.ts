import { openPage } from '../../../src/capture/testing/page.ts';
import { recordingText } from '../../../src/session/recording.ts';

interface ListOptions {
  /** The rows get a stable callback. */
  fixed?: boolean;
  rowName?: string;
  profilerId?: string;
}

/** The file of a real recording: 10 memoised rows that take 2 ms each mount, and then their list updates 3 times. */
export async function listSession({ fixed = false, rowName = 'Row', profilerId = 'list' }: ListOptions = {}) {
  const page = openPage();
  const { React, h } = page;
  function Row(_: { onPick(): void }) {
    page.spend(2);
    return null;
  }
  const MemoRow = React.memo(Object.assign(Row, { displayName: rowName }));
  const stable = () => {};
  function List() {
    const [count, setCount] = React.useState(0);
    const onPick = fixed ? stable : () => {};
    const rows = Array.from({ length: 10 }, (_, key) => h(MemoRow, { key, onPick }));
    return h('button', { onClick: () => setCount(count + 1) }, rows);
  }
  const run = page.start();
  page.mount(h(React.Profiler, { id: profilerId, onRender() {} }, h(List)));
  for (let click = 0; click < 3; click++) await page.click('button');
  return recordingText(run.stop());
}
