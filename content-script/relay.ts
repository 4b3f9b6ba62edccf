import { fetchSource } from './fetch-source.ts';
import { readGlobal, writeGlobal } from './globals.ts';
import { linkToPanel } from './link-to-panel.ts';
import { offerWire } from './wire.ts';

// Runs in the isolated world, and only when a panel has asked for it: the page cannot bring it about.
const options = readGlobal('options');
if (options && !readGlobal('relay')?.busy()) {
  let link: { finished: boolean } | undefined;
  writeGlobal('relay', { busy: () => link?.finished === false, fetchText: fetchSource });
  offerWire((wire) => {
    link = linkToPanel(wire, options);
  });
}
