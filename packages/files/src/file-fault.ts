import { InputError } from '@lemmata/model';

const PERMISSION = ['permission is denied', 'Check the permissions of the file and its folder.'] as const;
const NO_SPACE = ['the disk is full', 'Free some space, or write to another disk.'] as const;

const CAUSES = new Map<string, readonly [cause: string, remedy: string]>([
  ['ENOENT', ['there is no such file or folder', 'Check the path.']],
  ['EISDIR', ['this is a folder, where a file was expected', 'Name a file.']],
  ['ENOTDIR', ['a part of this path is a file, where a folder was expected', 'Check the path.']],
  ['EEXIST', ['a file is in the way', 'Move it, or choose another path.']],
  ['EROFS', ['the disk is read-only', 'Write to another disk.']],
  ['EFBIG', ['the file is larger than the system allows', 'Raise the limit, or write to another disk.']],
  ['EACCES', PERMISSION],
  ['EPERM', PERMISSION],
  ['ENOSPC', NO_SPACE],
  ['EDQUOT', NO_SPACE],
]);

/** The code of an error from the operating system, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall === undefined ? undefined : code;
}

/** An error from the operating system as an `InputError` about `file`. Any other error comes back as it is. */
export function fileFault(error: unknown, file?: string): unknown {
  const code = systemCode(error);
  if (code === undefined) return error;
  const { message, path } = error as NodeJS.ErrnoException;
  const [cause, remedy] = CAUSES.get(code) ?? [message];
  const place = file ?? path;
  return new InputError({ message: cause, remedy, position: place ? { file: place } : undefined });
}
