from tests.support.stored_format import facts, recorded


def test_no_record_command_or_entry_that_users_have_stored_is_renamed_or_changes_its_default():
    assert recorded()
    assert recorded() - facts() == set()
