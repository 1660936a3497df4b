import { InputError } from '@oade/core';
import type * as node from './node.js';

const needsNode = (path: string): Promise<never> => Promise.reject(new InputError(`${path}: folders need Node.`));

export const defaultFolders: typeof node.defaultFolders = () => ({});
export const joinPath: typeof node.joinPath = (folder, path) => `${folder}/${path}`;
export const exists: typeof node.exists = async () => false;
export const isFolder: typeof node.isFolder = async () => false;
export const prepareToWrite: typeof node.prepareToWrite = needsNode;
export const listFiles: typeof node.listFiles = needsNode;
