<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1.0" alphabet="ipa" xml:lang="hi-IN" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" xmlns:ak="urn:akshara:pls:1" xmlns:pos="urn:akshara:pos:1">
  <lexeme>
    <grapheme>नमस्ते</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="w (s) x" ak:weight="L H H">nə.ˈməs.t̪eː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>भारत</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x" ak:weight="H H">ˈbʱaː.ɾət̪</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>कमला</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x" ak:weight="H H">ˈkəm.laː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>ख़बर</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x" ak:weight="L H">ˈxə.bəɾ</phoneme>
    <phoneme ak:variant="informal" ak:prosody="(s) x" ak:weight="L H">ˈkʰə.bəɾ</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>समाचार</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s w) (s)" ak:weight="L H S">ˌsə.maː.ˈtʃaːɾ</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>कहना</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x" ak:weight="H H">ˈkəɦ.naː</phoneme>
    <phoneme ak:variant="informal" ak:prosody="(s) x" ak:weight="H H">ˈkɛɦ.naː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>स्कूल</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s)" ak:weight="S">skuːl</phoneme>
    <phoneme ak:variant="informal" ak:prosody="w (s)" ak:weight="H S">ɪs.ˈkuːl</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>विद्या</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x" ak:weight="H H">ˈʋɪd̪.d̪jaː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>पांच</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s)" ak:weight="S">pãːtʃ</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>हंस</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s)" ak:weight="S">ɦəns</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>हँस</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s)" ak:weight="H">ɦə̃s</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>सिंचाई</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="w (s) x" ak:weight="L H H">sɪ̃.ˈtʃaː.iː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>लोकसभा</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) (s) x" ak:weight="S L H">ˈloːk.ˈsə.bʱaː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>कसरती</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s w) x" ak:weight="H L H">ˈkəs.ɾə.t̪iː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>खटखटाना</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) w (s) x" ak:weight="H L H H">ˈkʰəʈ.kʰə.ˈʈaː.naː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>पाण्डेय</grapheme>
    <phoneme prefer="true" ak:variant="informal" ak:prosody="(s) x" ak:weight="S H">ˈpaːɳ.ɖeː</phoneme>
    <phoneme ak:variant="formal" ak:prosody="(s) (s)" ak:weight="S S">ˌpaːɳ.ˈɖeːj</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>यह</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s)" ak:weight="H">jəɦ</phoneme>
    <phoneme ak:variant="informal" ak:prosody="(s)" ak:weight="H">jeː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>नई दिल्ली</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x (s) x" ak:weight="L H H H">ˈnə.iː ˈd̪ɪl.liː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>माता-पिता</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x (s) x" ak:weight="H H L H">ˈmaː.t̪aː.ˈpɪ.t̪aː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>डॉ.</grapheme>
    <alias>डॉक्टर</alias>
  </lexeme>
  <lexeme>
    <grapheme>दिखा</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x" ak:weight="L H">ˈd̪ɪ.kʰaː</phoneme>
  </lexeme>
  <lexeme role="pos:IMP">
    <grapheme>दिखा</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="w (s)" ak:weight="L H">d̪ɪ.ˈkʰaː</phoneme>
  </lexeme>
  <lexeme role="pos:IMP">
    <grapheme>चला</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="w (s)" ak:weight="L H">tʃə.ˈlaː</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>रेलभवन</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) (s) x" ak:weight="S L H">ˈɾeːl.ˈbʱə.ʋən</phoneme>
  </lexeme>
  <lexeme>
    <grapheme>डॉक्टर</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x" ak:weight="S H">ˈɖɔːk.ʈəɾ</phoneme>
  </lexeme>
</lexicon>
