/* The C form of akshara.hpp. All text is UTF-8, and calls are safe from several threads at once.
 * A NULL store, pos or profile means the default. */
#ifndef AKSHARA_H
#define AKSHARA_H

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

struct AksharaEngine;

/* NULL on failure. Close it when no call is using it. */
struct AksharaEngine* akshara_open(const char* store);
void akshara_close(struct AksharaEngine* engine);

/* A line for each pronunciation, the preferred first: IPA, tab, variant, tab, role. NULL on
 * failure. Give it to akshara_free. */
char* akshara_pronounce(const struct AksharaEngine* engine, const char* word, const char* pos);
/* A line of JSON for each prompt of a file, with id, written, spoken, ipa, ssml and doubts. NULL on
 * failure. Give it to akshara_free. */
char* akshara_say_prompts(const struct AksharaEngine* engine, const char* path,
                          const char* profile);
void akshara_free(char* text);

/* These return 0, 1 if rows were skipped or the lexicon is invalid, or 2 on failure. */
int akshara_write_lexicon(const struct AksharaEngine* engine, const char* headwords,
                          const char* output, const char* profile);
int akshara_validate(const char* path, const char* profile);

/* The messages of this thread's latest call, one a line; they last until its next. */
const char* akshara_messages(void);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
