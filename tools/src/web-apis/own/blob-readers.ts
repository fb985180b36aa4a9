// `text` and `arrayBuffer` of a blob. The package blob-polyfill has them, but it also adds a `stream` that throws, which
// misleads the programs that test for it.

function read<Result>(start: (reader: FileReader) => void): Promise<Result> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as Result);
    reader.onerror = () => reject(reader.error);
    start(reader);
  });
}

Blob.prototype.text ||= function text(this: Blob) {
  return read((reader) => reader.readAsText(this, 'utf-8'));
};

Blob.prototype.arrayBuffer ||= function arrayBuffer(this: Blob) {
  return read((reader) => reader.readAsArrayBuffer(this));
};
