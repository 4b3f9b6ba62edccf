/** Keeps Chromium from contacting anyone on its own account. Pages still reach any host. */
export const QUIET_CHROMIUM_FLAGS: readonly string[] = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--no-pings',
];

/** For tests and benchmarks: quiet, and no host resolves but the loopback ones. */
export const LOOPBACK_CHROMIUM_FLAGS: readonly string[] = [
  ...QUIET_CHROMIUM_FLAGS,
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1',
];
