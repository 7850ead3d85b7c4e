//! The fixed titles, in each language.

use callerid_model::Account;
use callerid_number::Withheld;

pub(crate) struct Titles {
    language: &'static str,
    pub(crate) conference: &'static str,
    private: &'static str,
    payphone: &'static str,
    pub(crate) unknown: &'static str,
    pub(crate) emergency: &'static str,
    pub(crate) voicemail: &'static str,
    /// Stands right before the name.
    pub(crate) spoof: &'static str,
    /// Stands right before the name or the number.
    pub(crate) spam: &'static str,
}

/// English comes first, as the fallback.
static TITLES: [Titles; 7] = [
    Titles {
        language: "en",
        conference: "Conference call",
        private: "Private number",
        payphone: "Payphone",
        unknown: "Unknown",
        emergency: "Emergency number",
        voicemail: "Voicemail",
        spoof: "Suspected spoof: ",
        spam: "Suspected spam: ",
    },
    Titles {
        language: "de",
        conference: "Telefonkonferenz",
        private: "Private Nummer",
        payphone: "Münztelefon",
        unknown: "Unbekannt",
        emergency: "Notrufnummer",
        voicemail: "Mailbox",
        spoof: "Vermutlich gefälscht: ",
        spam: "Spamverdacht: ",
    },
    Titles {
        language: "fr",
        conference: "Conférence téléphonique",
        private: "Numéro privé",
        payphone: "Cabine téléphonique",
        unknown: "Inconnu",
        emergency: "Numéro d'urgence",
        voicemail: "Messagerie vocale",
        spoof: "Usurpation présumée : ",
        spam: "Spam présumé : ",
    },
    Titles {
        language: "es",
        conference: "Conferencia telefónica",
        private: "Número privado",
        payphone: "Teléfono público",
        unknown: "Desconocido",
        emergency: "Número de emergencia",
        voicemail: "Buzón de voz",
        spoof: "Posible suplantación: ",
        spam: "Posible spam: ",
    },
    Titles {
        language: "pt",
        conference: "Teleconferência",
        private: "Número privado",
        payphone: "Telefone público",
        unknown: "Desconhecido",
        emergency: "Número de emergência",
        voicemail: "Correio de voz",
        spoof: "Suspeita de falsificação: ",
        spam: "Suspeita de spam: ",
    },
    Titles {
        language: "zh",
        conference: "电话会议",
        private: "私人号码",
        payphone: "公用电话",
        unknown: "未知",
        emergency: "紧急电话号码",
        voicemail: "语音信箱",
        spoof: "疑似伪造号码：",
        spam: "疑似骚扰电话：",
    },
    Titles {
        language: "ja",
        conference: "電話会議",
        private: "非通知",
        payphone: "公衆電話",
        unknown: "不明",
        emergency: "緊急通報番号",
        voicemail: "留守番電話",
        spoof: "なりすましの疑い：",
        spam: "迷惑電話の疑い：",
    },
];

impl Titles {
    pub(crate) fn of(account: &Account) -> &'static Titles {
        TITLES.iter().find(|titles| account.speaks(titles.language)).unwrap_or(&TITLES[0])
    }

    pub(crate) fn hidden(&self, why: Withheld) -> &'static str {
        match why {
            Withheld::Restricted => self.private,
            Withheld::Unknown => self.unknown,
            Withheld::Payphone => self.payphone,
        }
    }
}
