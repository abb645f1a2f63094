export const FILE_INPUT_ID = 'file-input';

/** Opens the browser's file picker. What happens to the file depends on its content. */
export const chooseFile = (): void => document.getElementById(FILE_INPUT_ID)?.click();
