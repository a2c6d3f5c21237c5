/** After so many calls a member gets a fast path. Compiling one costs as much as several hundred calls on the engine. */
export const HOT = 200;
