import { startSimulator } from './server';

const { url } = await startSimulator();

// Everything lives in memory, so there is nothing to finish first.
const exit = () => process.exit(0);
process.once('SIGTERM', exit).once('disconnect', exit);

if (!process.send) console.log(url);
else if (process.connected) process.send({ url });
else exit();
