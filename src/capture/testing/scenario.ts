import type { ReactBuild, ReactVersion } from '../../../e2e/support/react-versions.ts';
import { BUILDS, openPage, type PageOptions, type TestPage, VERSIONS } from './page.ts';
import { rendersOf } from './read-session.ts';

/** For `describe.each`: every pairing of versions and builds. */
export function eachPage(versions: ReactVersion[] = VERSIONS, builds: ReactBuild[] = BUILDS) {
  return versions.flatMap((react) =>
    builds.map((build) => ({
      react,
      build,
      major: Number.parseInt(react, 10),
      open: (options?: PageOptions) => openPage({ react, build, ...options }),
    })),
  );
}

/** Records each step as one batch of updates, and gives the renders. */
export async function updatesOf(page: TestPage, ...steps: (() => unknown)[]) {
  const session = await page.record(async () => {
    for (const step of steps) await page.act(step);
  });
  const renders = rendersOf(session).map((render) => ({
    ...render,
    ownerName: render.owner === undefined ? undefined : session.types[render.owner].name,
  }));
  return Object.defineProperty(renders, 'session', { value: session }) as typeof renders & {
    session: typeof session;
  };
}
