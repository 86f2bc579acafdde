//! All results as serializable objects. Long lists are streamed, never collected.

use crate::{BigUint, Error, NumberSet, PartitionSizes, Semigroup, Smallest, Verdict};
use serde::ser::{Serialize, SerializeMap, Serializer};

/// Serializes an iterator without collecting it.
struct Sequence<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Sequence<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

#[derive(serde::Serialize)]
struct Predicted {
    result: &'static str,
    case: Option<u8>,
    reason: String,
    claim: String,
    agrees: Option<bool>,
}

/// The results on S, as `antiatom info --json` prints them. What is not known is `null`.
#[derive(Debug)]
#[non_exhaustive]
pub struct Info<'a> {
    semigroup: &'a Semigroup,
    selection: &'a NumberSet,
    /// P(S), if it is known exactly.
    pub count: Option<&'a BigUint>,
    /// The sizes of all partitions, if they are known.
    pub sizes: Option<&'a PartitionSizes>,
    /// The result of a search for the smallest partition. It is used if `sizes` is `None`.
    pub smallest: Option<&'a Smallest>,
    /// A list of covers, edges or triangles that may be longer than this becomes `null`.
    pub longest_list: u64,
}

impl<'a> Info<'a> {
    /// A report with complete lists, and without the results that need a count.
    pub fn new(semigroup: &'a Semigroup, selection: &'a NumberSet) -> Self {
        Self {
            semigroup,
            selection,
            count: None,
            sizes: None,
            smallest: None,
            longest_list: u64::MAX,
        }
    }

    fn smallest_size(&self) -> Option<u64> {
        match (self.sizes, self.smallest) {
            (Some(sizes), _) => sizes.histogram.keys().next().copied(),
            (_, Some(smallest)) if smallest.is_exact() => Some(smallest.size),
            _ => None,
        }
    }

    fn is_lambda_minimal(&self) -> Option<bool> {
        match self.sizes {
            Some(sizes) => Some(sizes.smallest.is_empty()),
            None => self.smallest?.is_lambda_minimal(),
        }
    }
}

impl Serialize for Info<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let s = self.semigroup;
        let (gpf, covers, triangles) = (s.gpf(), s.void().cover_count(), s.triangle_count());
        let fits = |length: u64| length <= self.longest_list;
        let predictions = s.predictions().into_iter().map(|p| Predicted {
            agrees: self.count.map(|count| p.claim.holds_for(count)),
            claim: p.claim.to_string(),
            result: p.result,
            case: p.case,
            reason: p.reason,
        });
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("generators", s.generators())?;
        map.serialize_entry("frobenius", &s.frobenius())?;
        map.serialize_entry("genus", &s.genus())?;
        map.serialize_entry("multiplicity", &s.multiplicity())?;
        map.serialize_entry("embedding_dimension", &s.generators().len())?;
        map.serialize_entry("apery_set", &s.apery_set())?;
        map.serialize_entry("pseudo_frobenius", &s.pseudo_frobenius())?;
        map.serialize_entry("type", &s.semigroup_type())?;
        map.serialize_entry("classes", &s.classes())?;
        map.serialize_entry("void_size", &s.void.len())?;
        map.serialize_entry("void", &s.void)?;
        map.serialize_entry("cover_count", &covers)?;
        map.serialize_entry("covers", &fits(covers).then(|| Sequence(s.void().covers())))?;
        map.serialize_entry(
            "gpf_edges",
            &fits(s.gpf_edge_count()).then(|| Sequence(s.gpf_edges())),
        )?;
        map.serialize_entry("gpf_components", gpf.components())?;
        map.serialize_entry("kappa", &gpf.kappa())?;
        map.serialize_entry("triangle_count", &triangles)?;
        map.serialize_entry(
            "triangles",
            &fits(triangles).then(|| Sequence(s.triangles())),
        )?;
        map.serialize_entry("count", &self.count.map(BigUint::to_string))?;
        map.serialize_entry("p_minimal", &self.count.map(|count| s.is_p_minimal(count)))?;
        map.serialize_entry("predictions", &predictions.collect::<Vec<_>>())?;
        map.serialize_entry("partition_size", &s.as_set().partition_size())?;
        map.serialize_entry("smallest_partition_size", &self.smallest_size())?;
        map.serialize_entry("lambda_minimal", &self.is_lambda_minimal())?;
        map.serialize_entry("selection", self.selection)?;
        map.end()
    }
}

/// The results on one subset of the void, as `antiatom check --json` prints them.
#[derive(Debug)]
pub struct Check<'a> {
    semigroup: &'a Semigroup,
    selection: &'a NumberSet,
    verdict: Verdict,
}

impl<'a> Check<'a> {
    /// Fails if the selection leaves the void.
    pub fn new(semigroup: &'a Semigroup, selection: &'a NumberSet) -> Result<Self, Error> {
        Ok(Self {
            semigroup,
            selection,
            verdict: semigroup.verdict(selection)?,
        })
    }
}

impl Serialize for Check<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (s, set, verdict) = (self.semigroup, self.selection, &self.verdict);
        let (t, atoms) = (s.with(set), s.atoms(set, u64::MAX));
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("generators", s.generators())?;
        map.serialize_entry("selection", set)?;
        map.serialize_entry("ideal", &verdict.ideal)?;
        map.serialize_entry("self_dual", &verdict.self_dual)?;
        map.serialize_entry("associated", &verdict.associated)?;
        map.serialize_entry("broken_cover", &verdict.broken_cover)?;
        map.serialize_entry("unpaired", &verdict.unpaired)?;
        map.serialize_entry("conditions", &verdict.conditions)?;
        map.serialize_entry("gpf_shares", &s.gpf().shares(set))?;
        map.serialize_entry("extra_atoms", &atoms.as_ref().map(|atoms| &atoms.extra))?;
        map.serialize_entry("lost_atoms", &atoms.as_ref().map(|atoms| &atoms.lost))?;
        map.serialize_entry("dual", &s.void().dual(set))?;
        map.serialize_entry("partition", t.partition().parts())?;
        map.serialize_entry("partition_size", &t.partition_size())?;
        map.serialize_entry("choices", &s.choices(set))?;
        map.end()
    }
}

/// Both reports, with the link that reopens them, as `antiatom export --format json` prints them.
#[derive(Debug, serde::Serialize)]
pub struct Everything<'a> {
    /// The link.
    pub link: &'a str,
    /// Its keys stand at the top level.
    #[serde(flatten)]
    pub info: Info<'a>,
    /// The results on the selection.
    pub check: Check<'a>,
}
