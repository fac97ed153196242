//! The autosaves in this browser, whose storage may be full or blocked.
//!
//! They live in IndexedDB. A closing tab cannot wait for IndexedDB, so it leaves unsaved work in local storage, where
//! the first release kept everything. Such loose records are moved to IndexedDB whenever they turn up.

use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::IdbTransactionMode::{Readonly, Readwrite};
use web_sys::{DomException, Storage};

use super::database::{SUMMARIES, TEXTS, Transaction};
use crate::presentation::document::autosave::{self, PREFIX, Record, Summary};

/// Why something could not be stored.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error("This browser blocks storage.")]
    Blocked,
    #[error("The browser's storage is full. Forgetting some recent networks may make room.")]
    Full,
}

impl From<JsValue> for Refusal {
    fn from(error: JsValue) -> Self {
        let is_full = error.dyn_ref::<DomException>().is_some_and(|error| error.name() == "QuotaExceededError");
        if is_full { Self::Full } else { Self::Blocked }
    }
}

fn local_storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn loose(version: u64) -> Option<Record> {
    Record::read(version, &local_storage()?.get_item(&format!("{PREFIX}{version}")).ok()??)
}

/// The records in local storage, the oldest first.
fn all_loose() -> Vec<Record> {
    let Some(storage) = local_storage() else { return Vec::new() };
    let record = |index| loose(storage.key(index).ok()??.strip_prefix(PREFIX)?.parse().ok()?);
    let mut records: Vec<Record> = (0..storage.length().unwrap_or(0)).filter_map(record).collect();
    records.sort_by(|a, b| a.summary.saved.total_cmp(&b.summary.saved));
    records
}

/// Removes a loose record, unless another tab has written it again since the time `saved`.
fn remove_loose(&Summary { version, saved, .. }: &Summary) {
    if loose(version).is_some_and(|record| record.summary.saved <= saved) {
        let _ = local_storage().map(|storage| storage.remove_item(&format!("{PREFIX}{version}")));
    }
}

/// Stores a record at once, as a loose one. Says whether there was room.
pub fn leave(record: &Record) -> bool {
    let key = format!("{PREFIX}{}", record.summary.version);
    local_storage().is_some_and(|storage| storage.set_item(&key, &record.write()).is_ok())
}

async fn summaries(transaction: &Transaction) -> Result<Vec<Summary>, JsValue> {
    Ok(transaction.all(SUMMARIES).await?.iter().filter_map(|text| Summary::read(text)).collect())
}

/// Stores a record, and gives the summary under which it is found. That is another record's, if the work was there.
pub async fn save(record: &Record) -> Result<Summary, Refusal> {
    let transaction = Transaction::begin(Readwrite).await?;
    let filing = autosave::file(&summaries(&transaction).await?, &record.summary);
    filing.thinned.iter().try_for_each(|&version| transaction.delete(version))?;
    if filing.is_new {
        transaction.put(TEXTS, filing.summary.version, &record.text)?;
    }
    transaction.put(SUMMARIES, filing.summary.version, &filing.summary.write())?;
    transaction.commit().await?;
    remove_loose(&record.summary);
    Ok(filing.summary)
}

/// Changes a version's summary. A version that has been forgotten stays so.
pub async fn amend(version: u64, change: impl FnOnce(&mut Summary)) -> Result<(), Refusal> {
    let transaction = Transaction::begin(Readwrite).await?;
    if let Some(mut summary) = transaction.get(SUMMARIES, version).await?.and_then(|text| Summary::read(&text)) {
        change(&mut summary);
        transaction.put(SUMMARIES, version, &summary.write())?;
    }
    Ok(transaction.commit().await?)
}

/// Moves the loose records to IndexedDB, and gives the summaries of those that it would not take.
pub async fn take_in() -> Vec<Summary> {
    let mut refused = Vec::new();
    for record in all_loose() {
        if save(&record).await.is_err() {
            refused.push(record.summary);
        }
    }
    refused
}

/// Every network's versions, in the order of [`autosave::by_network`].
pub async fn list() -> Vec<Vec<Summary>> {
    let loose = take_in().await;
    let stored = async { summaries(&Transaction::begin(Readonly).await?).await };
    let mut all = stored.await.unwrap_or_default();
    all.retain(|old| loose.iter().all(|new| new.version != old.version));
    all.extend(loose);
    autosave::by_network(all)
}

/// A version, if it is still there.
pub async fn load(version: u64) -> Option<Record> {
    if let Some(record) = loose(version) {
        return Some(record);
    }
    let transaction = Transaction::begin(Readonly).await.ok()?;
    let summary = Summary::read(&transaction.get(SUMMARIES, version).await.ok()??)?;
    Some(Record { summary, text: transaction.get(TEXTS, version).await.ok()?? })
}

/// Removes every version of a network.
pub async fn forget(network: u64) -> Result<(), Refusal> {
    let is_meant = |summary: &&Summary| summary.network == network;
    all_loose().iter().map(|record| &record.summary).filter(is_meant).for_each(remove_loose);
    let transaction = Transaction::begin(Readwrite).await?;
    summaries(&transaction).await?.iter().filter(is_meant).try_for_each(|old| transaction.delete(old.version))?;
    Ok(transaction.commit().await?)
}

/// Asks the browser not to clear the storage when its disk runs low. Only a page that is served securely can ask.
pub fn ask_to_persist() {
    let manager = window().navigator().storage();
    if let Some(answer) = (!manager.is_undefined()).then(|| manager.persist().ok()).flatten() {
        wasm_bindgen_futures::spawn_local(async { _ = wasm_bindgen_futures::JsFuture::from(answer).await });
    }
}
