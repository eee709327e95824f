efmsig::kernel!(None { dim: 1, words: [] });
efmsig::kernel!(Flat { dim: 1, words: [1, 0] });
efmsig::kernel!(Letter { dim: 1, words: [[1, 2]] });
efmsig::kernel!(NoTime { dim: 1, time_letter: false, words: [[1, 0]] });
efmsig::kernel!(Long { dim: 1, depth: 2, words: [[1], [1, 0, 0]] });
efmsig::kernel!(Twice { dim: 1, words: [[1, 0], [1, 0]] });

fn main() {}
