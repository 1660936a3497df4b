import { InputError } from '../errors.js';

const WRONG_PATHS: Record<string, string> = {
  EISDIR: 'it is a folder. Name a file.',
  ENOTDIR: 'a part of the path is not a folder.',
  EACCES: 'permission denied.',
  EPERM: 'permission denied.',
  EROFS: 'the file system is read-only.',
  ELOOP: 'its symbolic links form a loop.',
  ENAMETOOLONG: 'the name is too long.',
  ERR_INVALID_ARG_VALUE: 'it is not a valid path.',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GiB.',
};

const FULL_DISKS: Record<string, string> = {
  ENOSPC: 'the disk is full. Free some space or write elsewhere.',
  EDQUOT: 'the disk quota is used up. Free some space or write elsewhere.',
  EFBIG: 'the file would be larger than this system allows.',
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** A system error in the user's words. Any other error comes back as it is. */
export function explain(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const code = codeOf(error);
  const missing = verb === 'read' ? 'there is no such file.' : 'its folder does not exist.';
  const wrongPath = code === 'ENOENT' ? missing : WRONG_PATHS[code];
  if (wrongPath) return new InputError(`Cannot ${verb} ${path}: ${wrongPath}`, { cause: error });
  if (FULL_DISKS[code]) return new Error(`Cannot ${verb} ${path}: ${FULL_DISKS[code]}`, { cause: error });
  return error;
}
