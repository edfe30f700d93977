// What the grammars call each kind of node. They mostly agree, so one list serves them all.

const types = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

/** What a copier changes, adds or removes for free: comments, imports, types, modifiers and punctuation. */
export const IGNORED = types(`
  comment line_comment block_comment hash_bang_line line_continuation attribute_item decorator
  preproc_include preproc_call using_declaration alias_declaration package_declaration use_declaration
  import_declaration import_statement import_from_statement global_statement nonlocal_statement pass_statement
  modifiers type_qualifier storage_class_specifier access_specifier visibility_modifier mutable_specifier
  type_annotation type_arguments type_parameters template_argument_list template_parameter_list primitive_type
  interface_declaration type_alias_declaration this self
  const let var static export class struct typedef template namespace impl as
  ( ) { } ] , ; : . -> :: => " ' \``);

export const TYPE_FIELDS = types('type return_type');

export const FUNCTIONS = types(`
  function_definition function_declaration function_item method_declaration method_definition constructor_declaration`);

export const LAMBDAS = types('lambda lambda_expression arrow_function function_expression closure_expression');

export const CLASSES = types(`
  class_specifier struct_specifier class_declaration class_definition record_declaration struct_item impl_item`);

export const ASSIGNMENTS = types(`
  assignment assignment_expression augmented_assignment augmented_assignment_expression compound_assignment_expr`);

/** A name with the value that it starts with, if any. */
export const DECLARATORS = types('init_declarator variable_declarator let_declaration const_item static_item');

export const OPERATIONS = types('binary_expression binary_operator boolean_operator comparison_operator');

export const LOOPS = types(`
  for_statement for_expression for_range_loop for_in_statement enhanced_for_statement
  while_statement while_expression do_statement loop_expression`);

export const CALLS = types('call call_expression method_invocation macro_invocation');

export const STRINGS = types('string string_literal raw_string_literal char_literal character_literal');

/** Other spellings of one thing. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
  ['===', '=='],
  ['!==', '!='],
  ['True', 'true'],
  ['False', 'false'],
  ['NULL', 'nullptr'],
  ['emplace_back', 'push_back'],
  ['println', 'print'],
]);
