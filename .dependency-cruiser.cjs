const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to: { path: to } });

/** Within the core, `folder` may import only itself, common/ and the folders listed. */
const coreFolder = (folder, ...allowed) => ({
  name: `${folder}-imports`,
  severity: 'error',
  from: { path: `^machines/${folder}/` },
  to: { path: '^machines/', pathNot: `^machines/(${[folder, 'common', ...allowed].join('|')})/` },
});

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'core-has-no-io',
      severity: 'error',
      from: { path: '^machines/' },
      to: { dependencyTypes: ['core'] },
    },
    forbid('core-is-handed-its-content', '^machines/', '^(server|client|content)/'),
    forbid('client-not-server', '^client/', '^server/'),
    forbid('server-not-client', '^server/', '^client/'),
    coreFolder('common'),
    coreFolder('railway'),
    coreFolder('phrases'),
    coreFolder('etcs', 'railway'),
    forbid('etcs-knows-only-the-layout', '^machines/etcs/', '^machines/railway/(?!layout/|units)'),
    coreFolder('procedures', 'railway', 'phrases'),
    coreFolder('exercise', 'railway', 'etcs', 'phrases', 'procedures', 'staff'),
    coreFolder('staff', 'railway', 'etcs', 'phrases', 'procedures'),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
    },
  },
};
