export const texts = {
  en: {
    title: 'My extension',
    note: 'Note',
    add: 'Add note',
    notes: 'Your notes',
    noNotes: 'You have no notes yet.',
    tooMany: 'You can keep at most {{limit, number}} notes.',
    permission: 'Keep notes',
    permissionHint: 'Use the page My extension.',
  },
  zh: {
    note: '备注',
    add: '添加备注',
    notes: '你的备注',
    noNotes: '你还没有备注。',
    tooMany: '最多只能保存 {{limit, number}} 条备注。',
    permission: '保存备注',
    permissionHint: '使用 My extension 页面。',
  },
};
