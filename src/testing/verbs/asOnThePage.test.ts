import { withScenario } from '..';

const DESK = { title: 'Desk', amount: '420' };

const typesSince = (tab, start) => tab.actions.slice(start).map(({ type }) => type);

test('a decision and a comment go through the draft, with the page’s own actions', () =>
  withScenario(async (app) => {
    const request = await (await app.signedInAs('requester')).fileRequest(DESK);
    const bob = await app.signedInAs('approver');
    const key = `comment:${request.id}`;
    const held = bob.network.hold('POST /api/requests/:id/decisions');

    await bob.comment(request, 'Which wood?');
    expect(await bob.waitFor('drafts/edited')).toMatchObject({
      payload: { key, name: 'comment', value: 'Which wood?' },
    });

    const start = bob.actions.length;
    const deciding = bob.decide(request, 'approve', 'Fine');

    await held.reached();
    expect(bob.state.drafts.byKey[key].values).toEqual({ comment: 'Fine' });
    expect(bob.state.unconfirmedDecisions[request.id]).toMatchObject({ title: 'Desk' });

    held.release();
    await deciding;
    expect(typesSince(bob, start).filter((type) => /^(decisions|requests)\//.test(type))).toEqual([
      'decisions/made',
      'decisions/sent',
      'requests/approved',
      'decisions/stored',
    ]);
    expect(await bob.listDrafts()).toEqual([]);
  }));

test('a request’s values are parsed and checked as on the page', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');

    ann.fillIn({ amount: '1.234,50' });

    await expect(ann.fileRequest()).rejects.toThrow('"field":"title","code":"required"');
    await expect(ann.fileRequest({ title: 'Desk', amount: 'a lot' })).rejects.toMatchObject({
      code: 'invalid_input',
    });
    expect(ann.network.calls).not.toContain('POST /api/requests');

    expect(await ann.fileRequest({ amount: '1.234,50' })).toMatchObject({ amount: '1234.50' });
  }));

test('a plain decimal keeps its meaning, where the page would ask or read thousands', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const items = [{ item: 'Rope', quantity: '1.500', unitPrice: '2.125' }];

    expect(await ann.fileRequest({ ...DESK, amount: '1.234', currency: 'KWD' })).toMatchObject({
      amount: '1.234',
    });
    expect(await ann.fileRequest({ title: 'Rope', fields: { lineItems: items } })).toMatchObject({
      amount: '3.19',
    });
    await expect(ann.fileRequest({ ...DESK, amount: '1.234' })).rejects.toMatchObject({
      code: 'invalid_input',
    });
  }));

test('a field or a type that does not exist is an error, and a changed type is followed', () =>
  withScenario(async (app) => {
    const admin = await app.signedInAs('admin');
    const ann = await app.signedInAs('requester');
    const trip = { ...DESK, type: 'trip', fields: { city: 'Lyon' } };

    await expect(ann.fileRequest({ ...DESK, type: 'trip' })).rejects.toMatchObject({
      code: 'invalid_input',
    });

    const { revision } = await admin.defineType({ key: 'trip', name: 'Trip' });

    await expect(ann.fileRequest(trip)).rejects.toThrow('fields.city');
    await admin.defineType(
      { key: 'trip', name: 'Trip', fields: [{ name: 'city', kind: 'text', label: 'City' }] },
      revision,
    );

    expect((await ann.fileRequest(trip)).fields).toEqual({ city: 'Lyon' });
  }));

test('an amount that the form has no place for is an error, and is never dropped', () =>
  withScenario(async (app) => {
    const admin = await app.signedInAs('admin');
    const fields = { lineItems: [{ item: 'Rope', quantity: '2', unitPrice: '3' }] };

    await admin.defineType({ key: 'leave', name: 'Leave', hasAmount: false });
    await expect(admin.fileRequest({ ...DESK, type: 'leave' })).rejects.toThrow('"field":"amount"');
    await expect(admin.fileRequest({ ...DESK, fields })).rejects.toThrow('"field":"amount"');

    expect(await admin.fileRequest({ ...DESK, amount: '6', fields })).toMatchObject({
      amount: '6.00',
    });
  }));

test('a return needs its comment, unless the flow leaves that out as released ones do', () =>
  withScenario(async (app) => {
    const request = await (await app.signedInAs('requester')).fileRequest(DESK);
    const bob = await app.signedInAs('approver');

    await expect(bob.decide(request, 'return', '')).rejects.toThrow('"code":"required"');

    expect(await bob.decide(request, 'return')).toMatchObject({ status: 'returned' });
  }));

test('two verbs on one form at once both take effect', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const request = await ann.fileRequest(DESK);

    await Promise.all([ann.comment(request, 'One'), ann.comment(request, 'Two')]);

    const { timeline } = await ann.getRequest(request);

    expect(timeline.flatMap(({ comment }) => comment || []).sort()).toEqual(['One', 'Two']);
  }));

test('a tab says which page it shows, and what its sidebar offers', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const admin = await app.signedInAs('admin');
    const { id } = await admin.fileRequest(DESK);

    const pageAt = async (tab, url) => {
      await tab.visit(url);

      return tab.page;
    };

    expect(await pageAt(ann, '/requests?q=desk')).toBe('/requests');
    expect(await pageAt(ann, '/no-such-page')).toBe('not found');
    expect(await pageAt(ann, `/requests/${id}`)).toBe('not found');
    expect(await pageAt(ann, '/admin/users')).toBe('forbidden');
    expect(await pageAt(ann, '/admin')).toBe('forbidden');
    expect(ann.network.calls).not.toContain('GET /api/users');

    expect(await pageAt(admin, `/requests/${id}`)).toBe('/requests/:id');
    expect(await pageAt(admin, '/admin')).toBe('/admin/users');
    expect(admin.network.calls).toContain('GET /api/users');

    expect(ann.sidebar).toEqual(['/', '/requests', '/notifications', '/drafts', '/files']);
    expect(admin.sidebar).toEqual(expect.arrayContaining(['/approvals/pending', '/admin/users']));

    const guest = await app.open('/files');

    expect([guest.page, guest.sidebar]).toEqual(['/login', []]);
  }));
