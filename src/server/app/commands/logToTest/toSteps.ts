import type { Log } from './readLog';

/** One verb of the test, with what the log says happened to its call. */
export interface Step {
  code: string;
  /** As the kit names it, such as `POST /api/requests/:id/comments`. */
  call?: string;
  /** The variable that takes the result. */
  variable?: string;
  /** The status of each attempt that was retried. */
  outages?: number[];
  /** It met an expired session. `signIn` is what happened next. */
  isHeld?: boolean;
  signIn?: string;
  errorCode?: string;
  expected?: object;
}

/** The parts of payloads that are read. A log is the developer's own, so it is not validated. */
interface Payload {
  user: { role: string };
  action: string;
  location: { pathname: string; search: string };
  key: string;
  name: string;
  value: unknown;
  draftKey: string;
  requestId?: string;
  request: Record<string, unknown>;
  method: string;
  path: string;
  status: number | string;
  code: string;
  body: RequestAction['body'];
  patches: { value?: { status?: string } }[];
}

interface RequestAction {
  id: string;
  route: string;
  body: { decision?: string; comment?: string };
}

/** Logs of earlier releases have an action on a request as one of RTK Query's mutations. */
interface Mutation {
  endpointName: string;
  originalArgs: RequestAction;
}

const ID = /[\da-f]{8}-[\da-f-]{27}/g;
const MAX_SAMPLE_BYTES = 100_000;

export const quote = (value: unknown): string => JSON.stringify(value);

/** The kit has an account for each built-in role. */
export function accountOf(role: string): string {
  return quote(['admin', 'approver'].includes(role) ? role : 'requester');
}

export function toSteps({ actions, role = 'requester' }: Log): Step[] {
  const steps: Step[] = [];
  const variables = new Map<string, string>();
  let count = 0;
  let isRedirectDue = false;

  /** A sample replaces a request that was filed before the log began. */
  function variableOf(id: string): string {
    if (!variables.has(id)) {
      const author = role === 'requester' ? 'tab' : "(await app.signedInAs('colleague'))";

      variables.set(id, `request${++count}`);
      steps.push({
        variable: variables.get(id),
        code: `${author}.fileRequest({ title: 'Sample request', amount: '1' })`,
      });
    }

    return variables.get(id) ?? '';
  }

  function stepOf({ method, path }: Payload): Partial<Step> {
    const call = `${method} ${path.replace(ID, ':id')}`;

    return steps.findLast((step) => step.call === call) ?? {};
  }

  function addAction({ id, route, body }: RequestAction): void {
    const request = `await tab.getRequest(${variableOf(id)})`;
    const comment = quote(body.comment ?? '');
    const codes: Record<string, string> = {
      decisions: `tab.decide(${request}, ${quote(body.decision)}, ${comment})`,
      comments: `tab.comment(${variableOf(id)}, ${comment})`,
      withdrawal: `tab.withdraw(${request}, ${comment})`,
      reassignment: `tab.reassign(${request}, await app.addUser({ role: 'approver' }), ${comment})`,
    };

    steps.push({ code: codes[route] ?? '', call: `POST /api/requests/:id/${route}` });
  }

  function expectStatus(status: unknown): void {
    const step = steps.findLast(({ call }) => call?.startsWith('POST /api/requests/:id/'));

    if (step && status && !step.variable) {
      Object.assign(step, { variable: `request${++count}`, expected: { status } });
    }
  }

  for (const [index, action] of actions.entries()) {
    const payload = action.payload as Payload;
    const mutation = (action.meta as { arg?: Mutation } | undefined)?.arg;
    const held = steps.find((step) => step.isHeld && !step.signIn);

    switch (action.type) {
      case 'session/signedIn':
      case 'session/signedOut': {
        const code = payload ? `tab.signIn(${accountOf(payload.user.role)})` : 'tab.signOut()';

        role = payload?.user.role ?? role;

        if (held) {
          held.signIn = code;
        } else {
          steps.push({ code });
        }

        break;
      }

      case 'session/expired':
        steps.push({
          code: "app.expireSessions().then(() => tab.waitFor('session/expired'))",
          call: action.type,
        });
        break;
      case 'calls/held':
        stepOf(payload).isHeld = true;
        break;
      case 'calls/retried':
        (stepOf(payload).outages ??= []).push(Number(payload.status));
        break;
      case 'calls/failed':
      case 'calls/dropped':
        stepOf(payload).errorCode = payload.code ?? 'dropped';
        break;

      case '@@router/LOCATION_CHANGE':
        if (payload.action === 'PUSH' && !isRedirectDue) {
          const { pathname, search } = payload.location;
          const parts = (pathname + search).split(new RegExp(`(${ID.source})`));
          const url = parts
            .map((part, index) => (index % 2 ? `${variableOf(part)}.id` : quote(part)))
            .filter((part) => part !== '""');

          steps.push({ code: `tab.visit(${url.join(' + ')})` });
        }

        isRedirectDue = false;
        break;

      case 'drafts/edited': {
        const isSuperseded = actions
          .slice(index + 1)
          .some(({ type, payload: later }) =>
            type === 'filing/submitted'
              ? (later as Payload).draftKey === payload.key
              : type === action.type &&
                (later as Payload).key === payload.key &&
                (later as Payload).name === payload.name,
          );

        if (
          payload.key.startsWith('new-request:') &&
          !payload.name.includes('.') &&
          !isSuperseded
        ) {
          steps.push({
            code: `tab.fillIn(${quote({ type: payload.key.split(':')[1], [payload.name]: payload.value })})`,
          });
        }

        break;
      }

      case 'uploads/added':
        for (const { name, size } of action.payload as { name: string; size: number }[]) {
          steps.push({
            code: `tab.attach({ name: ${quote(name)}, content: 'x'.repeat(${Math.min(size, MAX_SAMPLE_BYTES)}) })`,
            call: 'PATCH /api/uploads',
          });
        }

        break;

      case 'filing/submitted': {
        const { version, typeRevision, ...values } = payload.request;
        const { requestId } = payload;

        steps.push({
          code: requestId
            ? `tab.resubmit(${variableOf(requestId)}, ${quote(values)})`
            : `tab.fileRequest(${quote(values)})`,
          call: requestId ? 'PUT /api/requests/:id' : 'POST /api/requests',
          variable: `request${++count}`,
          expected: { title: values.title },
        });
        break;
      }

      case 'filing/succeeded':
        variables.set(
          payload.requestId ?? '',
          steps.findLast((step) => step.variable)?.variable ?? '',
        );
        isRedirectDue = true;
        break;
      case 'outbox/sending': {
        const [, id, route] = /^\/api\/requests\/([^/]+)\/(\w+)$/.exec(payload.path) ?? [];

        if (id && route) {
          addAction({ id, route, body: payload.body });
        }

        break;
      }

      // The response to such an action replaces the cached request.
      case 'api/queries/queryResultPatched':
        expectStatus(payload.patches[0]?.value?.status);
        break;
      case 'api/executeMutation/pending':
        if (mutation?.endpointName === 'actOnRequest') {
          addAction(mutation.originalArgs);
        }

        break;
      case 'api/executeMutation/fulfilled':
        if (mutation?.endpointName === 'actOnRequest') {
          expectStatus(payload.status);
        }

        break;
      default:
        if (payload?.method && !/^(calls|requests)\//.test(action.type)) {
          steps.push({
            code: `// Add a verb for ${action.type.replace(/[^\w/]/g, '')} here. The log has no values for it.`,
          });
        }
    }
  }

  // An expiry that held a verb's call is played by that verb's step.
  return steps.filter(
    (step, index) =>
      step.call !== 'session/expired' || !(steps[index - 1]?.isHeld || steps[index + 1]?.isHeld),
  );
}
