// Plain slot-by-slot loops, with the random generator, ziggurat and alias table that Headroom uses.
// Usage: slots dar1|ar1 SLOTS SOURCES SERVICE BUFFER CORRELATION MEAN VARIANCE [PEAK], in units a slot.
// Prints overflow, loss and the processor seconds of the loop.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MAX_SOURCES = 1024, MAX_VALUES = 8192, LAYERS = 256 };

static uint32_t state[4] = {0x9e3779b9, 0x85ebca6b, 0xc2b2ae35, 1};
static inline uint32_t rotate(uint32_t x, int by) { return x << by | x >> (32 - by); }

static inline uint32_t word(void) {
  const uint32_t result = rotate(state[1] * 5, 7) * 9, shifted = state[1] << 9;
  state[2] ^= state[0], state[3] ^= state[1], state[1] ^= state[2], state[0] ^= state[3];
  state[2] ^= shifted, state[3] = rotate(state[3], 11);
  return result;
}

static inline double uniform(void) { return (word() + 0.5) * 0x1p-32; }

static double edges[LAYERS + 1], heights[LAYERS + 1];

static void buildZiggurat(void) {
  const double tailFrom = 3.654152885361009, area = 0.004928673233974655;
  edges[0] = area / exp(-tailFrom * tailFrom / 2), edges[1] = tailFrom;
  for (int i = 1; i < LAYERS - 1; i++) edges[i + 1] = sqrt(-2 * log(exp(-edges[i] * edges[i] / 2) + area / edges[i]));
  for (int i = 0; i <= LAYERS; i++) heights[i] = exp(-edges[i] * edges[i] / 2);
}

static inline double normal(void) {
  for (;;) {
    const uint32_t bits = word(), layer = bits & 255;
    const double x = (((int32_t)bits >> 8) + 0.5) * 0x1p-23 * edges[layer];
    if (fabs(x) < edges[layer + 1]) return x;
    while (layer == 0) {
      const double beyond = -log(uniform()) / edges[1];
      if (-2 * log(uniform()) > beyond * beyond) return copysign(edges[1] + beyond, x);
    }
    if (heights[layer] + uniform() * (heights[layer + 1] - heights[layer]) < exp(-x * x / 2)) return x;
  }
}

static double keep[MAX_VALUES];
static int alias[MAX_VALUES], values;

// A negative binomial whose tail sits at the peak.
static void buildAliasTable(double mean, double variance, int peak) {
  const double q = (variance - mean) / variance, r = mean * mean / (variance - mean);
  static int low[MAX_VALUES], high[MAX_VALUES];
  int lows = 0, highs = 0;
  double mass = pow(1 - q, r), rest = 1;
  values = peak + 1;
  for (int k = 0; k <= peak; rest -= mass, mass *= q * (k + r) / (k + 1), k++) {
    keep[k] = (k < peak ? mass : rest) * values, alias[k] = k;
    if (keep[k] < 1) low[lows++] = k;
    else high[highs++] = k;
  }
  while (lows > 0 && highs > 0) {
    const int taker = low[--lows], donor = alias[taker] = high[highs - 1];
    if ((keep[donor] -= 1 - keep[taker]) < 1) low[lows++] = high[--highs];
  }
}

static inline double frameSize(void) {
  const double position = uniform() * values;
  const int index = (int)position;
  return position - index < keep[index] ? index : alias[index];
}

int main(int argc, char** argv) {
  if (argc < 9) return 2;
  const int isDar = strcmp(argv[1], "dar1") == 0, sources = atoi(argv[3]);
  const long slots = atol(argv[2]);
  const double service = atof(argv[4]), buffer = atof(argv[5]), a = atof(argv[6]), mean = atof(argv[7]);
  const double variance = atof(argv[8]), noise = sqrt(variance * (1 - a * a));
  if (isDar) buildAliasTable(mean, variance, atoi(argv[9]));
  else buildZiggurat();
  static double x[MAX_SOURCES];
  for (int i = 0; i < sources; i++) x[i] = isDar ? frameSize() : sqrt(variance) * normal();

  double unlimited = 0, finite = 0, offered = 0, lost = 0;
  long above = 0;
  const clock_t started = clock();
  for (long slot = 0; slot < slots; slot++) {
    double total = 0;
    if (isDar) {
      for (int i = 0; i < sources; i++) {
        if (uniform() >= a) x[i] = frameSize();
        total += x[i];
      }
    } else {
      for (int i = 0; i < sources; i++) {
        x[i] = a * x[i] + noise * normal();
        if (mean + x[i] > 0) total += mean + x[i];
      }
    }
    offered += total, unlimited += total - service, finite += total - service;
    if (unlimited < 0) unlimited = 0;
    if (unlimited > buffer) above++;
    if (finite < 0) finite = 0;
    if (finite > buffer) lost += finite - buffer, finite = buffer;
  }
  printf("%g %g %g\n", (double)above / slots, lost / offered, (double)(clock() - started) / CLOCKS_PER_SEC);
}
