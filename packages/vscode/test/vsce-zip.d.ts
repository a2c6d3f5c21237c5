declare module '@vscode/vsce/out/zip' {
  /** The files of an archive, by their paths in lower case. */
  export function readZip(path: string, filter: (name: string) => boolean): Promise<Map<string, Buffer>>;
}
