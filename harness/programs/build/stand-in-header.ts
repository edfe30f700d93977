/** The standard library's headers, by the first standard in which they can be included. */
const STANDARD_HEADERS: Readonly<Record<number, string>> = {
  199711: `algorithm bitset cassert cctype cerrno cfloat climits clocale cmath complex csetjmp csignal cstdarg cstddef
    cstdio cstdlib cstring ctime cwchar cwctype deque exception fstream functional iomanip ios iosfwd iostream istream
    iterator limits list locale map memory new numeric ostream queue set sstream stack stdexcept streambuf string
    typeinfo utility valarray vector`,
  201103: `array atomic cfenv chrono cinttypes codecvt condition_variable cstdint forward_list future initializer_list
    mutex random ratio regex scoped_allocator system_error thread tuple type_traits typeindex unordered_map
    unordered_set`,
  201402: 'shared_mutex',
  201703: 'any charconv filesystem memory_resource optional string_view variant',
  202002: 'barrier bit compare concepts format latch numbers ranges semaphore source_location span version',
};

const sections = Object.entries(STANDARD_HEADERS).map(([standard, names]) => {
  const includes = names.split(/\s+/).map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`);
  return `#if __cplusplus >= ${standard}L\n${includes.join('')}#endif\n`;
});

/** `<bits/stdc++.h>` belongs to GCC's library, so clang on macOS has none. This one is found only where that is so. */
export const STAND_IN_HEADER = { path: 'bits/stdc++.h', content: Buffer.from(sections.join('')) };
