import { describe, expect, test } from 'vitest';
import { runApp, TARGETS } from '../testing/app.ts';
import { FAULTS } from '../testing/faults.tsx';
import { findingsOf } from './index.ts';

describe.each(TARGETS)('React %s, %s', (...target) => {
  test.each(Object.entries(FAULTS))(
    '%s: the fix saves what was promised',
    async (_name, { app, finding }) => {
      const broken = await runApp((tools) => app(tools, false), { target });
      const fixed = await runApp((tools) => app(tools, true), { target });

      const findings = findingsOf(broken.session);
      expect(findings).toMatchObject([{ ...finding, renders: broken.renders - fixed.renders }]);
      // A production build gives no time for a class.
      if (target[1] !== 'production' || !broken.session.types.some(({ kind }) => kind === 'class'))
        expect(findings[0].time).toBeCloseTo(broken.time - fixed.time);
      expect(fixed.text).toBe(broken.text);
      expect(findingsOf(fixed.session)).toEqual([]);
    },
  );
});
