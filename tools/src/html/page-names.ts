// What counts as a page. This is apart from page.ts, so that asking does not load the HTML parser.

export const isXmlName = (file: string): boolean => /\.xht(ml)?$/i.test(file);

export const isPageName = (file: string): boolean => /\.html?$/i.test(file) || isXmlName(file);
