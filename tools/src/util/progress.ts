/** Is called as work on a file starts. `index` starts at 0. */
export type Progress = (file: string, index: number, count: number) => void;
