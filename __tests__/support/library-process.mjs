// Publishes with the bundled library on each message, which spares a process for every case of a sweep.
import { publish } from '../../dist/index.mjs';

process.on('message', (options) =>
  publish(options).then(
    (result) => process.send({ result }),
    ({ code, message }) => process.send({ error: { code, message } }),
  ),
);
