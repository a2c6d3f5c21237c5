// Few tests call a member often enough to make it hot. With this in the place of `fast-path/hot`, the first call does.
export const HOT = 1;
