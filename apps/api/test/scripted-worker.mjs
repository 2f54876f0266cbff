// A worker that misbehaves on request, in ways that no grammar is known to cause.
const hoard = [];

process.on('message', ({ job: { name } }) => {
  while (name === 'spin');
  while (name === 'hoard') hoard.push(new Array(100_000).fill(hoard.length));
  if (name === 'exit') process.exit(3);
  if (name === 'fail') process.send({ fault: { name: 'TypeError', message: '', frames: [] } });
  else
    process.send({
      result: { pid: process.pid, env: process.env },
      residentBytes: name === 'grow' ? 2 ** 31 : 1,
    });
});
process.send('ready');
