import { withScenario } from 'countersign/testing';

const PAYMENT = { type: 'payment', title: 'Sample payment', amount: '420' };
const CHALLENGE = 'POST /api/decisions/challenge';

test('a decision asks for the passkey only where its type needs it, and a closed prompt decides nothing', () =>
  withScenario(async (app) => {
    const admin = await app.signedInAs('admin');
    const ann = await app.signedInAs('requester');
    const bob = await app.signedInAs('approver');
    const steps = [{ name: 'Check', roles: ['approver'], userIds: [] }];
    const challenges = () => bob.network.calls.filter((call) => call === CHALLENGE).length;

    await admin.defineType({ key: 'payment', name: 'Payment', steps, requiresSignature: true });

    const [first, second, third] = [
      await ann.fileRequest(PAYMENT),
      await ann.fileRequest(PAYMENT),
      await ann.fileRequest(PAYMENT),
    ] as const;

    const order = await ann.fileRequest({ ...PAYMENT, type: 'purchase-order' });

    await expect(bob.decide(first, 'approve')).rejects.toMatchObject({ code: 'passkey_needed' });
    await bob.addPasskey();
    bob.authenticator.cancelNextPrompt();
    await expect(bob.decide(first, 'approve')).rejects.toMatchObject({ code: 'passkey_cancelled' });

    // The response to the signed call is lost, and the retry has no second effect.
    const held = bob.network.hold(CHALLENGE);
    const deciding = bob.decide(first, 'return', 'Why?');

    await held.reached();
    bob.network.loseResponse('POST /api/requests/:id/decisions');
    held.release();
    expect((await deciding).timeline).toMatchObject([{}, { kind: 'returned', isSigned: true }]);

    bob.authenticator.cancelNextPrompt();

    expect(await bob.decideMany([second, order, third], 'approve')).toMatchObject([
      { problem: { code: 'signature_required' } },
      { status: 'approved' },
      { problem: { code: 'signature_required' } },
    ]);

    const before = challenges();

    expect(await bob.decideMany([second, order, third], 'approve')).toMatchObject([
      { status: 'approved' },
      { problem: { code: 'already_decided' } },
      { status: 'approved' },
    ]);

    expect(challenges()).toBe(before + 1);
    expect(JSON.stringify(bob.actions)).not.toContain('clientDataJSON');
  }));
