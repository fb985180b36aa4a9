export const REGEXP_FEATURES = ['lookbehind', 'unicode', 'property-escapes', 'indices'].map((name) => `regexp/${name}`);

export const REGEXP_ENTRIES = REGEXP_FEATURES.map((id) => `import 'esfill/auto/${id}';`).join('');
