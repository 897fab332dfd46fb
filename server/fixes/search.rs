//! Finds the first of many candidates that works, with few attempts: each costs a recheck of the ship.

/// The first candidate usually works. If not, later ones are taken to be ever more likely to, and are bisected.
pub fn first_that_works<C: Copy, T>(
    mut candidates: impl Iterator<Item = C>,
    attempt: impl Fn(C) -> Option<T>,
) -> Option<T> {
    if let Some(found) = attempt(candidates.next()?) {
        return Some(found);
    }
    let rest: Vec<C> = candidates.collect();
    let (mut open, mut best) = (&rest[..], None);
    while !open.is_empty() {
        let middle = open.len() / 2;
        match attempt(open[middle]) {
            Some(found) => (open, best) = (&open[..middle], Some(found)),
            None => open = &open[middle + 1..],
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_first_wherever_it_lies() {
        for least in 0..12 {
            let found = first_that_works(0..10, |candidate| (candidate >= least).then_some(candidate));
            assert_eq!(found, (least < 10).then_some(least));
        }
    }
}
