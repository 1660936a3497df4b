import { checkWritable } from '@oade/core/files';
import type * as node from './node.js';

export const defaultFolders: typeof node.defaultFolders = () => ({});
export const joinPath: typeof node.joinPath = (folder, path) => `${folder}/${path}`;
export const exists: typeof node.exists = async () => false;
export const prepareToWrite: typeof node.prepareToWrite = checkWritable;
