import { type Diagnostics, quote } from '../../diagnostics/diagnostic.ts';
import type { App, EnumType, EnumValue, Param } from '../../model/app.ts';
import { oneIdentifier } from '../../model/scope.ts';
import { caseNameOf } from './names.ts';

const URL_CHARACTER = String.raw`(?:[\w.~!$&'()*+,;=:@/?-]|%[\da-f]{2})`;
// Plain RFC 3986, which every version of Foundation reads, and writes back as it is.
const STRICT_URL = new RegExp(
  String.raw`^https?://(?!.*xn--)[\w.-]+(?::\d{1,5})?(?:[/?]${URL_CHARACTER}*)?(?:#${URL_CHARACTER}*)?$`,
  'i',
);

/** The enum values and defaults that Swift cannot carry, or that would mislead there. */
export function checkValues(app: App, diagnostics: Diagnostics): void {
  // Buttons are checked as names.
  for (const type of app.enums.filter((it) => !it.isOfButtons)) checkEnum(type, diagnostics);
  for (const { params } of app.destinations) {
    for (const param of params) checkParam(param, diagnostics);
  }
}

function checkEnum({ values }: EnumType, diagnostics: Diagnostics): void {
  const byCase = new Map<string, EnumValue>();
  const byText = new Map<string, EnumValue>();
  for (const value of values) {
    const { text, place } = value;
    const swift = caseNameOf(value);
    const help = `Give it a case name, as in myName: ${quote(text)}.`;
    const namesake = byCase.get(swift);
    const equivalent = byText.get(text.normalize());
    byCase.set(swift, namesake ?? value);
    byText.set(text.normalize(), equivalent ?? value);
    if (equivalent) {
      diagnostics.error({
        code: 'one-identifier',
        place,
        message: `Swift takes ${quote(text)} and an earlier value for equal: they are two Unicode spellings of one text.`,
        help: 'Remove one of them.',
        related: { place: equivalent.place, message: 'The other spelling is here.' },
      });
    } else if (swift === '') {
      const message = `No Swift case name can be made of ${quote(text)}.`;
      diagnostics.error({ code: 'bad-name', place, message, help });
    } else if (swift === 'allCases') {
      const message = 'Swift keeps "allCases" for the list of all cases.';
      diagnostics.error({ code: 'reserved-name', place, message, help });
    } else if (namesake) {
      const earlier = { written: namesake.text, place: namesake.place };
      diagnostics.error({ ...oneIdentifier({ written: text, place }, earlier, swift), help });
    }
  }
}

function checkParam(param: Param, diagnostics: Diagnostics): void {
  const { name, type, presence } = param;
  if (type.kind === 'url' && param.default && !STRICT_URL.test(String(param.default))) {
    diagnostics.error({
      code: 'bad-default',
      place: name.place,
      message: `Foundation's URL may not keep the default of ${quote(name.written)} as it is.`,
      help: 'Give it a plain ASCII host and no user name, and percent-encode other characters.',
    });
  }
  if (type.kind !== 'enum' || presence !== 'optional') return;
  const none = type.values.find((value) => caseNameOf(value) === 'none');
  if (!none) return;
  diagnostics.warn({
    code: 'misleading-name',
    place: name.place,
    message: `${quote(name.written)} is optional, so in Swift ".none" means nil, and not the value ${quote(none.text)}.`,
    help: `Give the value another case name, as in nothing: ${quote(none.text)}, or give the param a default.`,
    related: { place: none.place, message: 'The value is here.' },
  });
}
