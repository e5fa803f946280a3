//! The lines that give the agents.

use super::{Keyword, Revision, Word, setting};
use rustc_hash::{FxHashMap, FxHashSet};

impl Revision<'_> {
    /// Their order breaks ties and numbers the unnamed ones, so it is always the instance's.
    pub(super) fn agents(&mut self) {
        let (instance, agents) = (self.instance, &self.instance.agents);
        let lines = self.keyed(&[Keyword::Agents, Keyword::Agent]);
        let indices: FxHashMap<_, _> = agents.iter().enumerate().map(|(index, agent)| (&*agent.id, index)).collect();
        let named = |words: &[Word]| indices.get(&*words.first()?.text).copied();
        let with_line: FxHashSet<_> =
            lines.iter().filter(|line| line.1 == Keyword::Agent).filter_map(|line| named(line.2)).collect();
        let listable = |index: &usize| instance.is_plain_agent(*index) && !with_line.contains(index);
        let listed =
            |from: usize, to| instance.list_statement("agents", agents[from..to].iter().map(|agent| agent.home));
        let last_list = lines.iter().rfind(|line| line.1 == Keyword::Agents).map(|line| line.0);
        let mut next = 0;
        for &(index, keyword, words, settings) in &lines {
            if keyword == Keyword::Agents {
                let most = if Some(index) == last_list { agents.len() } else { words.len() };
                let end = next + (next..agents.len()).take(most).take_while(listable).count();
                match end == next && !words.is_empty() && !agents.is_empty() {
                    true => self.sheet.remove(index),
                    false => self.sheet.revise(index, &listed(next, end)),
                }
                next = end;
                continue;
            }
            let home = setting(settings, "at").and_then(|home| self.vertex(home));
            let renamed = !with_line.contains(&next) && agents.get(next).is_some_and(|agent| Some(agent.home) == home);
            match named(words).or(renamed.then_some(next)).filter(|&agent| agent >= next) {
                Some(agent) => {
                    (next..agent).for_each(|new| self.sheet.add_before(index, instance.agent_statement(new)));
                    self.sheet.revise(index, &instance.agent_statement(agent));
                    next = agent + 1;
                }
                None => self.sheet.remove(index),
            }
        }
        let place = lines.last().map_or(self.sheet.end(), |line| line.0 + 1);
        if next < agents.len() && with_line.is_empty() && (next..agents.len()).all(|index| listable(&index)) {
            self.sheet.add_before(place, listed(next, agents.len()));
        } else {
            (next..agents.len()).for_each(|new| self.sheet.add_before(place, instance.agent_statement(new)));
        }
    }
}
