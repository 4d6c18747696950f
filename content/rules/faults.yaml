kind: rules
version: 1

cards:
  - id: call-on-without-fault
    articles: [309, 563, 565]
    title:
      cs: 'Přivolávací návěst při poruše'
      en: 'The call-on signal after a fault'
    text:
      cs: 'Když hlavní návěstidlo nejde postavit, pustí výpravčí vlak na přivolávací návěst, ale až poté, co se o poruše přesvědčil. Ostatní podmínky jízdy platí dál. Do poznámek v deníku patří směr, zkratka a stav počítadla, např. „Vjezd PN 12“, a důvod.'
      en: 'When a main signal will not clear, the dispatcher lets the train by on the call-on signal, but only once he has made sure of the fault. All other conditions of the run still hold. The notes in the register get the direction, the abbreviation and the counter, such as “Vjezd PN 12”, and the reason.'
    breach:
      severity: error
      done:
        cs: 'Přivolávací návěst byla dána na návěstidle, u kterého se porucha neukázala.'
        en: 'The call-on signal was given at a signal that had shown no fault.'
      required:
        cs: 'Nejprve zkusit návěstidlo postavit obvyklou obsluhou.'
        en: 'First try to clear the signal in the usual way.'
