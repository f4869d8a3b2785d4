import { npm } from './install.mjs';
import { fail, runNode } from './run.mjs';
import { unlessUpToDate } from './stamp.mjs';

const PEERS = 'bench/peers';
const INPUTS = [
  'package-lock.json',
  'reactAdmin/build.mjs',
  'reactAdmin/index.html',
  'reactAdmin/main.jsx',
].map((file) => `${PEERS}/${file}`);

/** @returns {Promise<void>} */
export async function preparePeers() {
  await unlessUpToDate(`${PEERS}/node_modules/.prepared`, INPUTS, async () => {
    console.log('Installing and building what the benchmarks compare with…');
    npm(`ci --prefix ${PEERS}`);

    if ((await runNode([`${PEERS}/reactAdmin/build.mjs`])) !== 0) {
      fail('Building the react-admin app failed; the reason is above.');
    }
  });
}
