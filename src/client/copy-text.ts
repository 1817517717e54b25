/** Returns what to say. If it fails, the field that shows it is left selected for the visitor to copy. */
export async function copyText(
  text: string,
  field?: HTMLInputElement | HTMLTextAreaElement | null,
): Promise<'codes.copied' | 'codes.notCopied'> {
  try {
    await navigator.clipboard.writeText(text);
    return 'codes.copied';
  } catch {
    field?.focus();
    field?.select();
    return 'codes.notCopied';
  }
}
