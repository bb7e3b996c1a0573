/* The twin of loop.asm: the same table, passes and sum, as one would write them in C. */
#include <inttypes.h>
#include <stdio.h>

enum { WORDS = 4096, PASSES = 13500, BLANK = 055 };
static const uint64_t MASK = (UINT64_C(1) << 60) - 1;
static const uint64_t SEED = UINT64_C(012345670765432101357);

static uint64_t table[WORDS];
static uint64_t sum;

static uint64_t rotate(uint64_t word, int places) {
  return (word << places | word >> (60 - places)) & MASK;
}

static uint64_t mix(uint64_t word) {
  for (int n = 0; n < 10; n++) {
    word = rotate(word, 6);
    if ((word & 077) != BLANK) {
      sum += word & 077;
    }
  }
  return rotate(word, 7) ^ sum;
}

int main(void) {
  uint64_t word = SEED;
  for (int n = 0; n < WORDS; n++) {
    word = (rotate(word, 7) + SEED) % MASK;
    table[n] = word;
  }
  for (int pass = 0; pass < PASSES; pass++) {
    for (int n = 0; n < WORDS; n++) {
      table[n] = mix(table[n]);
    }
  }
  printf("THE SUM IS%020" PRIo64 "\n", sum);
  return 0;
}
