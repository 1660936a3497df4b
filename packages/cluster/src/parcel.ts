import { blankParcel, bytesOf, parcelHeader } from '@oade/core/internal/jobs';
import type { Parcel } from '@oade/core/jobs';

export const encodeParcel = (parcel: Parcel): Buffer =>
  Buffer.concat([parcelHeader(parcel), ...Object.values(parcel.arrays).map(bytesOf)]);

export function decodeParcel(bytes: Buffer): Parcel {
  let at = bytes.indexOf('\n') + 1;
  const parcel = blankParcel(bytes.subarray(0, at), bytes.length - at);
  for (const array of Object.values(parcel.arrays)) at += bytes.copy(bytesOf(array), 0, at);
  return parcel;
}
