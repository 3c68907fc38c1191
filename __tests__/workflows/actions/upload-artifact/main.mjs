import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DefaultArtifactClient } from '@actions/artifact';

const folder = resolve(process.env.INPUT_PATH);
const files = readdirSync(folder).map((name) => join(folder, name));
await new DefaultArtifactClient().uploadArtifact(process.env.INPUT_NAME, files, folder);
