"""What every action needs: the site, the rulebook that it reads, and worksheets."""
