// Each kind of syntax that is newer than ES5, or that some engine wrongly refuses.

export interface SyntaxEntry {
  /** What a warning calls it. */
  title: string;
  /** Its path under `javascript` in browser-compat-data. */
  path?: string;
  /** For a fault of WebKit's parser, which that data does not have: the first Safari without it. */
  fixedInSafari?: string;
  /** What it takes if the option `lower` is not enough: a bundler, or a newer engine. */
  needs?: 'bundler' | 'engine';
  /** For a form of other syntax: that syntax, and the note by which the data marks an engine that has it without this form. */
  form?: { of: string; note: RegExp };
}

/** A key is the name of the Babel plugin, if there is one. `accept` and the JSON output use these names. */
export const SYNTAX_ENTRIES: Record<string, SyntaxEntry> = {
  'arrow-functions': { title: 'arrow functions', path: 'functions.arrow_functions' },
  'async-generator-functions': {
    title: 'async generators and for await loops',
    path: 'statements.async_generator_function',
  },
  'async-to-generator': { title: 'async functions', path: 'statements.async_function' },
  'bigint-literal': { title: 'BigInt literals', path: 'builtins.BigInt', needs: 'engine' },
  'block-scoped-functions': { title: 'a function declaration in a block of strict code', path: 'statements.let' },
  'block-scoping': { title: 'let and const declarations', path: 'statements.let' },
  'class-properties': { title: 'class fields', path: 'classes.public_class_fields' },
  'class-static-block': { title: 'static class blocks', path: 'classes.static.initialization_blocks' },
  classes: { title: 'classes', path: 'classes' },
  'computed-properties': {
    title: 'computed property names',
    path: 'operators.object_initializer.computed_property_names',
  },
  destructuring: { title: 'destructuring', path: 'operators.destructuring' },
  'dotall-regex': { title: 'the s flag of a regular expression', path: 'builtins.RegExp.dotAll' },
  'duplicate-keys': { title: 'a repeated key in an object of strict code', path: 'grammar.shorthand_object_literals' },
  'duplicate-named-capturing-groups-regex': {
    title: 'a repeated group name in a regular expression',
    path: 'regular_expressions.named_capturing_group.duplicate_named_capturing_groups',
  },
  'dynamic-import': { title: 'dynamic import()', path: 'operators.import', needs: 'bundler' },
  'explicit-resource-management': { title: 'using declarations', path: 'statements.using' },
  'exponentiation-operator': { title: 'the ** operator', path: 'operators.exponentiation' },
  'export-namespace-from': { title: 'the statement export * as name', path: 'statements.export.namespace' },
  'for-of': { title: 'for-of loops', path: 'statements.for_of' },
  hashbang: { title: 'a #! line', path: 'grammar.hashbang_comments' },
  'import-attributes': { title: 'import attributes', path: 'statements.import.import_attributes', needs: 'bundler' },
  'import-meta': { title: 'import.meta', path: 'operators.import_meta', needs: 'bundler' },
  'import-options': {
    title: 'the second argument of import()',
    path: 'operators.import.options_parameter',
    needs: 'bundler',
  },
  'indices-regex': { title: 'the d flag of a regular expression', path: 'builtins.RegExp.hasIndices' },
  'json-strings': { title: 'a raw line separator in a string', path: 'builtins.JSON.json_superset' },
  literals: { title: 'binary and octal literals', path: 'grammar.binary_numeric_literals' },
  'logical-assignment-operators': {
    title: 'logical assignment (||=, &&=, ??=)',
    path: 'operators.logical_or_assignment',
  },
  'lookbehind-regex': {
    title: 'lookbehind in a regular expression',
    path: 'regular_expressions.lookbehind_assertion',
  },
  'loop-closures': {
    title: "a function that keeps a loop's own let or const",
    path: 'statements.let',
    form: { of: 'block-scoping', note: /loop/ },
  },
  'loop-shadowing': { title: "a loop's let or const that reuses a name of its function", fixedInSafari: '11' },
  'module-string-names': {
    title: 'a string as the name of an export',
    path: 'statements.export.arbitrary_module_namespace_identifier_names',
    needs: 'bundler',
  },
  'named-capturing-groups-regex': {
    title: 'a named group in a regular expression',
    path: 'regular_expressions.named_capturing_group',
  },
  'new-target': { title: 'new.target', path: 'operators.new_target' },
  'nullish-coalescing-operator': { title: 'nullish coalescing (??)', path: 'operators.nullish_coalescing' },
  'numeric-separator': { title: 'numeric separators', path: 'grammar.numeric_separators' },
  'object-rest-spread': {
    title: 'object rest and spread properties',
    path: 'operators.spread.spread_in_object_literals',
  },
  'optional-catch-binding': { title: 'catch without a parameter', path: 'statements.try_catch.optional_catch_binding' },
  'optional-chaining': { title: 'optional chaining', path: 'operators.optional_chaining' },
  'parameter-shadowing': {
    title: 'a function that has the name of one of its parameters, beside a default, a rest or a pattern',
    fixedInSafari: '16.3',
  },
  parameters: { title: 'default parameters', path: 'functions.default_parameters' },
  'private-fields': { title: 'private fields', path: 'classes.private_class_fields' },
  'private-methods': { title: 'private methods', path: 'classes.private_class_methods' },
  'private-property-in-object': { title: 'the test #name in object', path: 'classes.private_class_fields_in' },
  regenerator: { title: 'generator functions', path: 'statements.generator_function' },
  'regexp-modifiers': {
    title: 'a modifier group in a regular expression',
    path: 'regular_expressions.modifier',
  },
  'rest-parameters': { title: 'rest parameters', path: 'functions.rest_parameters' },
  'shorthand-properties': {
    title: 'shorthand properties and methods',
    path: 'operators.object_initializer.shorthand_property_names',
  },
  'sloppy-block-scoping': {
    title: 'let or const outside strict mode',
    path: 'statements.let',
    form: { of: 'block-scoping', note: /strict mode/i },
  },
  'sloppy-classes': {
    title: 'a class outside strict mode',
    path: 'classes',
    form: { of: 'classes', note: /strict mode/i },
  },
  spread: { title: 'spread syntax', path: 'operators.spread' },
  'static-class-fields': { title: 'static class fields', path: 'classes.static.class_fields' },
  'sticky-regex': { title: 'the y flag of a regular expression', path: 'builtins.RegExp.sticky' },
  'strict-parameter-shadowing': {
    title: 'a function of strict code that has the name of one of its parameters',
    fixedInSafari: '11',
  },
  'template-literal-revision': {
    title: 'an invalid escape in a tagged template',
    path: 'grammar.template_literals.template_literal_revision',
  },
  'template-literals': { title: 'template literals', path: 'grammar.template_literals' },
  'top-level-await': { title: 'top-level await', path: 'operators.await.top_level', needs: 'bundler' },
  'trailing-function-commas': {
    title: 'a trailing comma in a call or a parameter list',
    path: 'grammar.trailing_commas.trailing_commas_in_functions',
  },
  'unicode-escapes': { title: '\\u{} escapes', path: 'grammar.unicode_point_escapes' },
  'unicode-property-regex': {
    title: '\\p{} in a regular expression',
    path: 'regular_expressions.unicode_character_class_escape',
  },
  'unicode-regex': { title: 'the u flag of a regular expression', path: 'builtins.RegExp.unicode' },
  'unicode-sets-regex': {
    title: 'the v flag of a regular expression',
    path: 'builtins.RegExp.unicodeSets',
  },
};

/** The body of the function that the option `lower` puts in the place of `import()`. */
export const LATE_IMPORT = 'return import(specifier)';
