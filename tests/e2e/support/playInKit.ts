// Plays the main flows in the kit, and prints the actions of each and the admin's sidebar.
import { withScenario } from '@testing/index';

import { ACTORS, steps, toStory } from './mainFlows';

void withScenario(
  async (app) => {
    const [tabs, known, stories] = [{}, {}, {}];

    for (const actor of ACTORS) {
      tabs[actor] = await app.signedInAs(actor);
    }

    for (const { name, actor, inKit } of steps) {
      const start = tabs[actor].actions.length;

      await inKit(tabs[actor], known, app);
      stories[name] = toStory(tabs[actor].actions.slice(start));
    }

    console.log(JSON.stringify({ stories, offered: tabs['admin'].sidebar }));
  },
  { timeoutMs: 20_000 },
);
